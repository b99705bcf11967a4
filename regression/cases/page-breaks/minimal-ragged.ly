\version "2.24.0"
\header { texidoc = "Minimal breaking fills even a ragged page to its tightest." }
\paper {
  #(set-paper-size "a7")
  page-breaking = #ly:minimal-breaking
  ragged-bottom = ##t
  tagline = ##f
}
% expect warning: ragged-bottom was specified, but page must be compressed
% expect warning: has been compressed
{ \repeat unfold 6 { g'2 b' \break } }
