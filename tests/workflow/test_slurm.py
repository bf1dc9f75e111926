"""A sharded sweep on a private one-node Slurm, on loopback, against the same sweep run whole and locally."""

import getpass
import os
import secrets
import shutil
import socket
import subprocess
import tempfile
import time
from contextlib import ExitStack
from pathlib import Path

import pytest

pytestmark = pytest.mark.slurm

CONFIGURATION = """\
ClusterName=panum
SlurmctldHost={host}(127.0.0.1)
SlurmctldPort={controller_port}
SlurmdPort={node_port}
SlurmUser={user}
SlurmdUser={user}
AuthInfo=socket={folder}/munge.socket
StateSaveLocation={folder}/state
SlurmdSpoolDir={folder}/spool
SlurmctldPidFile={folder}/slurmctld.pid
SlurmdPidFile={folder}/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
MinJobAge=43200
ReturnToService=2
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SlurmdParameters=config_overrides
NodeName={host} NodeAddr=127.0.0.1 CPUs=4 RealMemory=4000
PartitionName=all Nodes=ALL Default=YES State=UP
"""


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as server:
        return server.getsockname()[1]


def wait_until(condition, what):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.2)


@pytest.fixture
def slurm(monkeypatch):
    with ExitStack() as stack:
        folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
        folder.chmod(0o755)
        (folder / "munge.key").write_bytes(secrets.token_bytes(128))
        (folder / "munge.key").chmod(0o600)
        host = socket.gethostname().split(".")[0]
        ports = {"controller_port": free_port(), "node_port": free_port()}
        text = CONFIGURATION.format(host=host, user=getpass.getuser(), folder=folder, **ports)
        (folder / "slurm.conf").write_text(text)
        monkeypatch.setenv("SLURM_CONF", str(folder / "slurm.conf"))
        # Snakemake's executor clears every SLURM_ variable before it calls srun.
        srun = folder / "srun"
        srun.write_text(f'#!/bin/sh\nSLURM_CONF={folder}/slurm.conf exec {shutil.which("srun")} "$@"\n')
        srun.chmod(0o755)
        monkeypatch.setenv("PATH", f"{folder}:{os.environ['PATH']}:/usr/sbin")

        def start(*words):
            daemon = stack.enter_context(subprocess.Popen(words))
            stack.callback(daemon.terminate)

        files = {"socket": "socket", "key-file": "key", "pid-file": "pid", "seed-file": "seed"}
        start("munged", "--foreground", *(f"--{flag}={folder}/munge.{kind}" for flag, kind in files.items()))
        wait_until((folder / "munge.socket").exists, "munged")
        start("slurmctld", "-D")
        start("slurmd", "-D")
        wait_until(lambda: "idle" in subprocess.getoutput("sinfo --noheader"), "the node")
        yield


ON_SLURM = [
    "--workflow-profile=workflow/profiles/slurm",
    "--slurm-status-command=squeue",
    "--slurm-init-seconds-before-status-checks=2",
    "--slurm-no-account",
]


def test_a_sharded_sweep_on_slurm_equals_the_local_one(slurm, project):
    sweep = {"each": {"interocular": [0.02, 0.065], "strategy": ["random"]}, "flags": {"worlds": 40}}
    table = "tables/natural/scene.csv"
    project.make(f"local/{table}", results="local", experiments={"natural/scene": sweep})
    project.make(
        f"cluster/{table}",
        *ON_SLURM,
        results="cluster",
        experiments={"natural/scene": sweep | {"shards": 3}},
    )
    states = subprocess.getoutput("squeue --noheader --states=all --format=%T").split()
    assert states == ["COMPLETED"] * (2 * 3 + 2)
    local, cluster = (project.tables(name) for name in ("local", "cluster"))
    assert local
    assert local == cluster

    figure = "figures/slant-1.png"
    project.make(f"local/{figure}", results="local")
    project.make(f"cluster/{figure}", *ON_SLURM, results="cluster")
    assert (project.folder / "cluster" / figure).read_bytes() == (
        project.folder / "local" / figure
    ).read_bytes()
