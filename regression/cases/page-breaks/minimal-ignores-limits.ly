\version "2.24.0"
\header { texidoc = "Minimal breaking fills each page, whatever the limits on systems." }
\paper {
  #(set-paper-size "a7")
  page-breaking = #ly:minimal-breaking
  max-systems-per-page = 1
}
{ \repeat unfold 3 { g'2 b' \break } }
