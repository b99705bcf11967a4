\version "2.24.0"
\header { texidoc = "A broken hairpin is thin on the first line and thick on the second." }
\paper { ragged-right = ##t }
{ a'2-\alterBroken thickness #'(1 5) \< a' \break a' a'\! }
