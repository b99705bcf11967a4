\version "2.24.0"
\header { texidoc = "The three stepped styles put the step after, before and between the notes." }
steps = \makeClusters { <e' a'>4 <g' e''> <f' b'> }
{
  \override ClusterSpanner.style = #'leftsided-stairs \steps r
  \override ClusterSpanner.style = #'rightsided-stairs \steps r
  \override ClusterSpanner.style = #'centered-stairs \steps r
}
