\version "2.24.0"
\header { texidoc = "A blank line under a text lifts it clear of a high note." }
{ e'''1^\markup "plain" e'''1^\markup \column { "lifted" " " } }
