/* Carrying a change of the model into the user's own text.
 *
 * `before` and `after` are the model as its kind writes it, before and after the change. Where they differ, the same
 * place in the user's document is rewritten; comments, order, spelling and anchors stay everywhere else. An alias or
 * a merge stays as long as it still gives the right value.
 */
#pragma once

#include "project/document.h"

char *lf_document_patch(const LfDocument *document, const LfDocument *before, const LfDocument *after);
/* Whether both hold the same values, whatever their layout and the order of their keys. */
bool lf_document_equal(const LfDocument *a, const LfDocument *b);
