\version "2.26.0"
\header { texidoc = "Accidentals for text stand on the baseline." }
\markup \tiny \concat {
  A \text-doubleflat B \text-flat C \text-natural F \text-sharp G \text-doublesharp
}
