\version "2.24.0"
\header {
  texidoc = "Hidden notes keep their room but show no head, stem, dot, accidental or ledger line."
}
{ g'4 \hideNotes cis'4. a''8 \unHideNotes g'4 }
