package org.yearclass.jobs.slurm;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.yearclass.core.testing.Prerequisites;
import org.yearclass.core.testing.Processes;
import org.yearclass.core.testing.Processes.Running;

/** A real Slurm controller and one node of four CPUs, on loopback and in a temporary folder. */
final class LoopbackSlurm {
  private static final String CONFIGURATION =
      """
      ClusterName=yearclass
      SlurmctldHost=localhost(127.0.0.1)
      SlurmctldPort=%2$d
      SlurmdPort=%3$d
      CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
      SlurmUser=%4$s
      SlurmdUser=%4$s
      AuthType=auth/none
      CredType=cred/none
      AuthInfo=cred_expire=5
      ProctrackType=proctrack/linuxproc
      TaskPlugin=task/none
      MpiDefault=none
      MailProg=/bin/true
      StateSaveLocation=%1$s/state
      SlurmdSpoolDir=%1$s/spool
      SlurmctldPidFile=%1$s/slurmctld.pid
      SlurmdPidFile=%1$s/slurmd.pid
      SelectType=select/cons_tres
      SelectTypeParameters=CR_CPU_Memory
      SchedulerParameters=sched_interval=1,batch_sched_delay=0
      SlurmdParameters=config_overrides
      ReturnToService=2
      MaxArraySize=3
      NodeName=node NodeHostname=localhost NodeAddr=127.0.0.1 CPUs=4 RealMemory=4000
      PartitionName=other Nodes=node Default=YES State=DOWN
      PartitionName=fish Nodes=node State=UP
      """;

  private final Processes processes;
  private final List<Running> daemons = new ArrayList<>();

  /** Starts the daemons, and points all later programs of {@code processes} at them. */
  LoopbackSlurm(Path folder, Processes processes) throws Exception {
    this.processes = processes;
    Path controller = Prerequisites.program("slurmctld");
    Path node = Prerequisites.program("slurmd");
    Prerequisites.program("sbatch");
    Files.createDirectories(folder.resolve("state"));
    Files.createDirectories(folder.resolve("spool"));
    Path configuration = folder.resolve("slurm.conf");
    int[] ports = Processes.freePorts(2);
    Files.writeString(
        configuration,
        String.format(
            Locale.ROOT,
            CONFIGURATION,
            folder,
            ports[0],
            ports[1],
            System.getProperty("user.name")));
    processes.environment().put("SLURM_CONF", configuration.toString());
    daemons.add(processes.start(controller, "-D"));
    daemons.add(processes.start(node, "-D", "-N", "node"));
    Processes.await(
        "an idle node",
        () -> {
          for (Running daemon : daemons) {
            assertThat(daemon.process().isAlive()).as(daemon.log()).isTrue();
          }
          Running info = processes.start("sinfo", "--noheader", "--partition=fish", "--format=%T");
          return info.status() == 0 && info.log().strip().equals("idle");
        });
  }

  /** Runs one of Slurm's commands, and gives what it printed. */
  String call(Object... command) throws Exception {
    return processes.start(command).expect(0).strip();
  }

  /** Waits until something is true, or there is no job left that could make it so. */
  void await(String what, Callable<Boolean> condition) throws Exception {
    try {
      Processes.await(
          what,
          () -> {
            Thread.sleep(200);
            return condition.call() || call("squeue", "--noheader").isEmpty();
          });
    } catch (AssertionError failure) {
      String queue = call("squeue", "--array", "--format=%i %T %r");
      throw new AssertionError(
          String.join("\n", failure.getMessage(), queue, daemons.get(0).log()), failure);
    }
  }

  void awaitEmptyQueue() throws Exception {
    await("an empty queue", () -> false);
  }

  /** Cancels what is left on this private cluster, and ends the daemons. */
  void stop() throws Exception {
    call("scancel", "--user=" + System.getProperty("user.name"));
    awaitEmptyQueue();
    for (Running daemon : daemons) {
      daemon.process().destroy();
      daemon.status();
    }
  }
}
