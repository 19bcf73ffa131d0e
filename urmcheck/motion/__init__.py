"""Ground motion: record formats and response spectra."""
