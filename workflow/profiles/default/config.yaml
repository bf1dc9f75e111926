cores: all
rerun-incomplete: true
show-failed-logs: true
# The jobs are many and short, so the default scheduler's optimisation costs more than it saves.
scheduler: greedy
