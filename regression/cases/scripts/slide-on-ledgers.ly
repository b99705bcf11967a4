\version "2.26.0"
\header { texidoc = "A Bach slide stands left of its note, on ledger lines of its own above the staff." }
{ d''2\bachschleifer e'''\bachschleifer }
