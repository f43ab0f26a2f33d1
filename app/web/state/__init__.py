"""What a running server keeps between requests."""
