"""Reading and writing problems, certificates and bases. No number passes through a float."""
