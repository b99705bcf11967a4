\version "2.24.0"
\header { texidoc = "The F below middle C lies between the dots of each F clef." }
{ \clef varbaritone f1 \clef bass f \clef subbass f }
