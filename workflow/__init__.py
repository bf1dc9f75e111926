"""The Snakemake workflow and its Python code."""
