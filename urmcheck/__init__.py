"""Seismic assessment of unreinforced masonry buildings."""
