\version "2.24.0"
\header { texidoc = "Whole notes in unison are never shared." }
<< a'1 \\ a'1 >>
