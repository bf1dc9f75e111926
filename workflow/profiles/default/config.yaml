cores: all
rerun-incomplete: true
show-failed-logs: true
# The jobs are many and short, so the default scheduler's optimisation costs more than it saves.
scheduler: greedy
# Otherwise a `run` rule starts a second Snakemake, through a shell that garbles quotes in the project's path.
force-use-threads: true
