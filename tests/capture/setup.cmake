add_dependencies(test-capture lutforge-prog)
