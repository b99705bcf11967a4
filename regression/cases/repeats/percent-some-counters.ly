\version "2.24.0"
\header { texidoc = "Only every second repeat is counted." }
{
  \set countPercentRepeats = ##t
  \set repeatCountVisibility = #(every-nth-repeat-count-visible 2)
  \repeat percent 5 { f'2 c'' }
}
