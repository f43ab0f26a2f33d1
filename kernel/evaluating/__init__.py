"""Works out a stack's rules for one set of inputs."""
