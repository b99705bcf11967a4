\version "2.24.0"
\header { texidoc = "One ligature may start where another ends; the brackets stay apart." }
{ \[ d'2 f' \] \[ e' g' \] \[ f' d' \] }
