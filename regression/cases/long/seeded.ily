%% Long music from a seed. Few notes to a bar, on small pages, give the breakers many choices for a
%% small baseline.
#(set-global-staff-size 13)
\paper { #(set-paper-size "a6") indent = 0 }

#(define seed 20240229)
#(define (pick items)
   (set! seed (modulo (* seed 48271) 2147483647))
   (list-ref items (modulo seed (length items))))

%% Each rhythm fills a bar, as the logarithms of its durations.
#(define rhythms '((0) (0) (1 1) (1 1) (1 2 2) (2 2 1) (1 2 3 3)))

tune =
#(define-music-function (bars) (index?)
   (define step 6)
   (define (note log)
     (set! step (max 2 (min 11 (+ step (pick '(-2 -1 -1 1 1 2))))))
     (make-music 'NoteEvent
                 'pitch (ly:make-pitch 0 step (pick '(0 0 0 0 0 0 0 0 0 0 0 1/2)))
                 'duration (ly:make-duration log)))
   (make-sequential-music
    (map-in-order (lambda (bar) (make-sequential-music (map-in-order note (pick rhythms))))
                  (iota bars))))
