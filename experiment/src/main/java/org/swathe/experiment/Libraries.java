package org.swathe.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.swathe.base.Progress;
import org.swathe.base.Workers;
import org.swathe.chem.Reading;
import org.swathe.dbsearch.database.EntrapmentProteins;
import org.swathe.decoys.DecoySettings;
import org.swathe.decoys.SearchLibrary;
import org.swathe.experiment.confidence.Contenders;
import org.swathe.experiment.format1.Places;
import org.swathe.experiment.store.PreparedLibrary;
import org.swathe.formats.LibraryFiles;
import org.swathe.peptidoforms.Peptidoforms;
import org.swathe.peptidoforms.labels.LabelledLibrary;
import org.swathe.traml.Assay;
import org.swathe.traml.AssayLibrary;

/** What the first pass searches with. Every process that reads the same files gets the same. */
record Libraries(
    SearchLibrary searched,
    Contenders contenders,
    List<Assay> standards,
    Peptidoforms peptidoforms) {

  static Libraries of(PreparedLibrary prepared, SearchInputs inputs, SearchSettings settings) {
    return of(prepared.searched(), prepared.standards(), inputs, settings);
  }

  private static Libraries of(
      SearchLibrary searched, List<Assay> standards, SearchInputs inputs, SearchSettings settings) {
    double entrapment = RunIdentification.entrapment(inputs, settings).ratio();
    Contenders contenders = Contenders.of(searched);
    return new Libraries(
        searched,
        entrapment > 0 ? contenders.withEntrapmentProteins(entrapment) : contenders,
        standards,
        new Peptidoforms(
            searched.table(),
            LibrarySource.isBuilt(inputs, settings) ? settings.peptides() : null,
            inputs.labels(),
            settings.classifier()));
  }

  static Libraries read(
      Path library,
      SearchInputs inputs,
      SearchSettings settings,
      Workers workers,
      Progress progress) {
    progress.stage("Reading the library", 0);
    AssayLibrary assays = LibraryFiles.read(library, workers);
    progress.detail(library + " has " + assays.assays().size() + " precursors.");
    if (inputs.decoys() != null) {
      assays = assays.plus(LibraryFiles.read(inputs.decoys(), workers).asDecoys());
    }
    List<Assay> standards =
        inputs.standards() == null
            ? List.of()
            : LibraryFiles.read(inputs.standards(), workers).targets();
    EntrapmentProteins entrapment = RunIdentification.entrapment(inputs, settings);
    DecoySettings decoys =
        entrapment.ratio() > 0 ? settings.decoys().withEntrapmentRatio(0) : settings.decoys();
    SearchLibrary searched =
        SearchLibrary.prepare(LabelledLibrary.of(assays, inputs.labels()), decoys, workers);
    searched.notes().forEach(progress::note);
    return of(searched, standards, inputs, settings);
  }

  /** The library as release 0.1.0 searched it. */
  static Contenders readAsFormat1(
      Path library, SearchInputs inputs, SearchSettings settings, Workers workers) {
    List<Assay> assays =
        new ArrayList<>(LibraryFiles.read(library, Reading.FORMAT_1, workers).assays());
    if (inputs.decoys() != null) {
      LibraryFiles.read(inputs.decoys(), Reading.FORMAT_1, workers)
          .assays()
          .forEach(a -> assays.add(a.withDecoy(true)));
    }
    return Places.firstPass(assays, settings.decoys());
  }
}
