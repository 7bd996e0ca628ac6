"""The braidlab command."""
