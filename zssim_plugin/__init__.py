"""Everything that the tools are made of. docs/architecture.md describes the layers."""
