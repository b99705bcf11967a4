\version "2.24.0"
\header { texidoc = "Minimal breaking fills the first page as far as it can." }
\paper {
  #(set-paper-size "a7")
  page-breaking = #ly:minimal-breaking
}
{ \repeat unfold 8 { e'2 g' | c''1 \break } }
