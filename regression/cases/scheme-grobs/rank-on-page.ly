\version "2.24.0"
\header { texidoc = "A colour can depend on the system's place on its page: the second note is red." }
\layout { ragged-right = ##t }
{
  \override NoteHead.color = #(lambda (head)
    (if (= (ly:grob-property (ly:grob-system head) 'rank-on-page) 1) red black))
  g'1 \break a'1 \break b'1
}
