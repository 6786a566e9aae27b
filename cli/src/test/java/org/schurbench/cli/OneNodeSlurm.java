package org.schurbench.cli;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A Slurm controller and one node on the loopback address, with all their state in a folder. */
final class OneNodeSlurm {
  private static final String CONFIGURATION =
      """
      ClusterName=schurbench
      SlurmctldHost=localhost(127.0.0.1)
      SlurmctldPort=CONTROLLER_PORT
      SlurmdPort=NODE_PORT
      SlurmUser=root
      AuthType=auth/none
      CredType=cred/none
      ProctrackType=proctrack/pgid
      TaskPlugin=task/none
      MpiDefault=none
      SlurmdParameters=config_overrides
      CommunicationParameters=NoInAddrAny,NoCtldInAddrAny
      StateSaveLocation=FOLDER/state
      SlurmdSpoolDir=FOLDER/spool
      SlurmctldPidFile=FOLDER/slurmctld.pid
      SlurmdPidFile=FOLDER/slurmd.pid
      ReturnToService=2
      NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
      PartitionName=all Nodes=localhost Default=YES State=UP
      """;

  private final Path folder;
  private final List<JarProcess> daemons = new ArrayList<>();

  OneNodeSlurm(Path folder) {
    this.folder = folder;
  }

  void start() throws Exception {
    InetAddress loopback = InetAddress.getLoopbackAddress();
    try (ServerSocket controller = new ServerSocket(0, 1, loopback);
        ServerSocket node = new ServerSocket(0, 1, loopback)) {
      Files.writeString(
          folder.resolve("slurm.conf"),
          CONFIGURATION
              .replace("CONTROLLER_PORT", String.valueOf(controller.getLocalPort()))
              .replace("NODE_PORT", String.valueOf(node.getLocalPort()))
              .replace("FOLDER", folder.toString()));
    }
    Files.createDirectory(folder.resolve("state"));
    Files.createDirectory(folder.resolve("spool"));
    daemons.add(launch(List.of("slurmctld", "-D")));
    daemons.add(launch(List.of("slurmd", "-D", "-N", "localhost")));
    JarProcess.await("the node is idle", this::isIdle);
  }

  private boolean isIdle() throws Exception {
    for (JarProcess daemon : daemons) {
      if (!daemon.process().isAlive()) {
        throw new IllegalStateException(daemon.finish().err());
      }
    }
    return launch(List.of("sinfo", "--noheader", "--format=%T")).finish().out().equals("idle\n");
  }

  /** Starts a command, after any NAME=VALUE words, against this cluster. */
  JarProcess launch(List<String> words) throws IOException {
    List<String> command = new ArrayList<>(List.of("env"));
    command.add("SLURM_CONF=" + folder.resolve("slurm.conf"));
    command.addAll(words);
    return JarProcess.start(folder, command);
  }

  String jobOutput() throws IOException {
    StringBuilder text = new StringBuilder();
    try (DirectoryStream<Path> logs = Files.newDirectoryStream(folder, "slurm-*.out")) {
      for (Path log : logs) {
        text.append(Files.readString(log));
      }
    }
    return text.toString();
  }

  void stop() throws InterruptedException {
    for (JarProcess daemon : daemons) {
      daemon.process().destroy();
      daemon.process().waitFor(20, TimeUnit.SECONDS);
      daemon.close();
    }
  }
}
