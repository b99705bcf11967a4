\version "2.24.0"
\header {
  texidoc = "autoPageBreaksOff leaves a page break possible at its own bar line, and at none after
    it until autoPageBreaksOn."
}
\paper { paper-width = 70 paper-height = 62 indent = 0 print-page-number = ##f }
{
  c'1 \break d'1 \break
  \autoPageBreaksOff e'1 \break f'1 \break g'1 \break
  \autoPageBreaksOn a'1 \break b'1
}
