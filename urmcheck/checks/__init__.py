"""One module for each check. A check turns a Case into results, and does no input or output."""
