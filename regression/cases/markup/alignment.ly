\version "2.24.0"
\header { texidoc = "Markups align on their edges and centres within a column." }
\markup \column { ref \center-align mid \right-align end \halign #-2 past \align-on-other #X
  #RIGHT ref #LEFT on }
