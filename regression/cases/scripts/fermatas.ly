\version "2.24.0"
\header { texidoc = "All lengths of fermata, over notes and a rest." }
{ d''4\veryshortfermata d''\shortfermata r\fermata d''\longfermata d''\verylongfermata
  d''\henzeshortfermata d''2\henzelongfermata }
