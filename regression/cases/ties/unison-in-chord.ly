\version "2.24.0"
\header {
  texidoc = "A head ends one tie at most: that of the same note before that of an enharmonic one."
}
{ <cis' des'>2~ cis' <gis' aes'>2~ <aes' c''> <fis' ges'>~ q }
