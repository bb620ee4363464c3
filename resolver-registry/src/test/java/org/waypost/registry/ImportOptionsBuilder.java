package org.waypost.registry;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.waypost.registry.importer.FieldMapping;
import org.waypost.registry.importer.ImportOptions;

/** Lets a test name only the options that matter to it. */
public final class ImportOptionsBuilder {
  private String registrant = "000005";
  private String collection = "";
  private boolean cadal;
  private FieldMapping mapping = FieldMapping.STANDARD;
  private Charset charset;
  private List<String> categories = List.of();
  private Boolean forthcoming;
  private Boolean exportable;
  private boolean dryRun;

  public ImportOptionsBuilder registrant(String code) {
    registrant = code;
    return this;
  }

  public ImportOptionsBuilder collection(String name) {
    collection = name;
    return this;
  }

  public ImportOptionsBuilder cadal() {
    cadal = true;
    return this;
  }

  public ImportOptionsBuilder mapping(Path file) {
    mapping = FieldMapping.read(file);
    return this;
  }

  public ImportOptionsBuilder charset(Charset named) {
    charset = named;
    return this;
  }

  public ImportOptionsBuilder category(String name) {
    categories = List.of(name);
    return this;
  }

  public ImportOptionsBuilder forthcoming(boolean value) {
    forthcoming = value;
    return this;
  }

  public ImportOptionsBuilder exportable(boolean value) {
    exportable = value;
    return this;
  }

  public ImportOptionsBuilder dryRun() {
    dryRun = true;
    return this;
  }

  public ImportOptions build() {
    return new ImportOptions(
        registrant,
        collection,
        cadal,
        mapping,
        charset,
        categories,
        null,
        forthcoming,
        exportable,
        dryRun);
  }
}
