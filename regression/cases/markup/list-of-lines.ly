\version "2.24.0"
\header { texidoc = "The lines of a list keep an even distance, and a command maps over them." }
\markuplist \italic \column-lines { ooo "Tall letters" ppp }
