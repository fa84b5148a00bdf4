"""The generated sample city."""
