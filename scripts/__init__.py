"""Commands for those who work on the plugin. None of this goes into the zip."""
