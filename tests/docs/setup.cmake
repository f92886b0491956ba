add_dependencies(test-docs lutforge-prog)
