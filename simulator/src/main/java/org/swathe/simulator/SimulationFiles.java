package org.swathe.simulator;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.base.io.OutputFile;
import org.swathe.base.io.TableWriter;
import org.swathe.formats.LibraryFiles;
import org.swathe.simulator.SimulatedRun.Injection;
import org.swathe.traml.Protein;

/**
 * A simulation on disk.
 *
 * @param standards null if the scenario has none
 */
public record SimulationFiles(
    List<Path> runs,
    Path library,
    @Nullable Path standards,
    Path fasta,
    Path answers,
    Path design) {

  private static final int FASTA_LINE = 60;

  /** The format of the library and the standards. */
  public enum LibraryOutput {
    TRAML(".TraML"),
    TSV(".tsv");

    private final String extension;

    LibraryOutput(String extension) {
      this.extension = extension;
    }
  }

  /** Writes everything into a folder, over any files of the same names. */
  public static SimulationFiles write(
      Simulation simulation,
      Path folder,
      LibraryOutput format,
      Workers workers,
      Progress progress) {
    List<SimulatedRun> runs = simulation.runs();
    SimulationFiles files =
        new SimulationFiles(
            runs.stream().map(run -> folder.resolve(run.name() + ".mzML")).toList(),
            folder.resolve("library" + format.extension),
            simulation.standards().isEmpty() ? null : folder.resolve("irt" + format.extension),
            folder.resolve("proteins.fasta"),
            folder.resolve("answers.tsv"),
            folder.resolve("design.tsv"));
    progress.stage("Simulating the library", 0);
    LibraryFiles.write(files.library, simulation.library());
    if (files.standards != null) {
      LibraryFiles.write(files.standards, simulation.standards());
    }
    OutputFile.text(files.fasta, out -> writeFasta(simulation, out));
    progress.stage("Simulating runs", runs.size());
    // Whole runs in parallel also compress in parallel; a few large ones share out their scans.
    boolean many = runs.size() >= workers.threads();
    (many ? workers : Workers.SERIAL)
        .forEach(
            runs.size(),
            i -> {
              runs.get(i).write(files.runs.get(i), many ? Workers.SERIAL : workers);
              progress.advance(1);
            });
    progress.stage("Writing the answers", 0);
    writeAnswers(files.answers, runs);
    writeDesign(files.design, runs);
    return files;
  }

  private static void writeFasta(Simulation simulation, Writer out) throws IOException {
    for (Proteome.Chain chain : simulation.chains()) {
      Protein protein = chain.protein();
      out.write(">sp|" + protein.accession() + "|" + protein.name());
      out.write(" Simulated protein GN=" + protein.gene() + "\n");
      String sequence = chain.sequence();
      for (int from = 0; from < sequence.length(); from += FASTA_LINE) {
        out.write(sequence, from, Math.min(FASTA_LINE, sequence.length() - from));
        out.write('\n');
      }
    }
  }

  /** The first five columns are those of OpenSWATH's manual annotations, in seconds. */
  private static void writeAnswers(Path file, List<SimulatedRun> runs) {
    String header =
        "precursor_id run_id RT leftWidth rightWidth amount in_library visible proteins";
    TableWriter.write(
        file,
        List.of(header.split(" ", -1)),
        table -> {
          for (SimulatedRun run : runs) {
            for (Answer answer : run.answers()) {
              table
                  .text(answer.precursorId())
                  .text(run.name())
                  .fixed(answer.apexSeconds(), 2)
                  .fixed(answer.startSeconds(), 2)
                  .fixed(answer.stopSeconds(), 2)
                  .significant(answer.amount(), 6)
                  .integer(answer.inLibrary() ? 1 : 0)
                  .integer(answer.visible() ? 1 : 0)
                  .text(accessions(answer.proteins()))
                  .endRow();
            }
          }
        });
  }

  private static String accessions(List<Protein> proteins) {
    return proteins.stream().map(Protein::accession).collect(Collectors.joining(";"));
  }

  private static void writeDesign(Path file, List<SimulatedRun> runs) {
    TableWriter.write(
        file,
        List.of("Run", "Condition", "Replicate", "Concentration"),
        table -> {
          for (SimulatedRun run : runs) {
            Injection injection = run.injection();
            table
                .text(run.name())
                .text(injection.sample().condition())
                .integer(injection.replicate())
                .exact(injection.sample().concentration())
                .endRow();
          }
        });
  }
}
