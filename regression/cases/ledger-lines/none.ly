\version "2.24.0"
\header { texidoc = "A head can go without ledger lines." }
{ a2 \override NoteHead.no-ledgers = ##t a2 }
