"""Lazy results for Dask arrays. Imported only when one is passed; doc/dask.md has the method."""
