"""What a running server holds between requests."""
