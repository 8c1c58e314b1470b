package arcwise.format.foreign;

import arcwise.format.Document;

/** A file as text and as a network. The document's places are those in the original file. */
public record Opened(Imported imported, Document document) {}
