\version "2.24.0"
\header { texidoc = "The instruction names the section that follows." }
{
  \repeat segno 2 { g'1 \alternative { \volta 1 { b'1 b' } \volta 2 \volta #'() { \section \sectionLabel "Envoi" } } }
  d''1 \fine
}
