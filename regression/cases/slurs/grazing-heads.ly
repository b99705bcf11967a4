\version "2.24.0"
\header {
  texidoc = "Over wide leaps, a slur leaves white between itself and the heads that it passes."
}
{ e'4_\( g( c' e'' cis' <eisis f>-1)\) r2 e'''16[ b-1^( b'~ b' disis''') a'''] }
