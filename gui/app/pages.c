#include "app/pages.h"

#include "epaper/pages.h"

static const EdPageType page_types[] = {
    {LF_KIND_EPAPER, true, "waveform", "Waveform", "lutforge-waveform-symbolic", "epaper", ed_waveform_page_new},
    {LF_KIND_EPAPER, true, "bank", "Bank", "lutforge-bank-symbolic", NULL, ed_bank_page_new},
    {LF_KIND_EPAPER, true, "bytes", "Bytes", "view-grid-symbolic", NULL, ed_bytes_page_new},
    {LF_KIND_EPAPER, false, "device", "Device", "lutforge-chip-symbolic", "device", ed_device_page_new},
    {LF_KIND_GAMMA, false, "gamma", "Gamma", "lutforge-curve-symbolic", "gamma", ed_gamma_page_new},
    {LF_KIND_FONT, false, "font", "Font", "font-x-generic-symbolic", "font", ed_font_page_new},
    {LF_KIND_STN, false, "stn", "Set-up", "video-display-symbolic", "stn", ed_stn_page_new},
};

const EdPageType *ed_page_type(LfKind kind, size_t index)
{
    for (size_t i = 0; i < G_N_ELEMENTS(page_types); i++)
        if (page_types[i].kind == kind && index-- == 0)
            return &page_types[i];
    return NULL;
}

GtkWidget *ed_sidebar_new(EdDocument *document)
{
    return lf_chip_kind(ed_document_chip(document)) == LF_KIND_EPAPER ? ed_epaper_sidebar_new(document) : NULL;
}
