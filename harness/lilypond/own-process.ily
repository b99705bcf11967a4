%% Read by the first file of a GNU LilyPond batch, which is the farm's own. Each file after it is
%% engraved in a forked process, so that nothing its Scheme does can reach the next, and in a folder
%% of its own, numbered from 0, so that its output is known whatever names it chooses.
#(let* ((lily (resolve-module '(lily)))
        (parse (module-ref lily 'ly:parse-file))
        (scratch (getenv "BURIN_FARM_SCRATCH"))
        (settings (string-append scratch "/burin-farm-settings.ily"))
        (next 0)
        (in-child #f))
   ;; How a child says that it got to the end of its file, with errors or without.
   (define FINISHED 113)

   (define (engrave file number)
     (let ((folder (format #f "~a/~a" scratch number)))
       (mkdir folder)
       (chdir folder))
     ;; What the file prints joins its log.
     (set-current-output-port (current-error-port))
     (display "burin-farm: next file\n")
     (force-output)
     (catch 'ly-file-failed (lambda () (parse file)) noop))

   (define (engrave-in-child file number)
     (set! in-child #t)
     (with-output-to-file (string-append scratch "/pid") (lambda () (display (getpid))))
     (engrave file number)
     (ly:check-expected-warnings)
     (flush-all-ports)
     (primitive-_exit FINISHED))

   ;; The farm blames the file in hand when LilyPond ends, and starts another for the rest.
   (define (end-as status)
     (when (status:term-sig status) (kill (getpid) (status:term-sig status)))
     (primitive-_exit (or (status:exit-val status) 1)))

   (define (engrave-apart file number)
     (flush-all-ports)
     (let ((child (primitive-fork)))
       (if (zero? child)
           (engrave-in-child file number)
           (let ((status (cdr (waitpid child))))
             (unless (eqv? (status:exit-val status) FINISHED) (end-as status))))))

   (rename-file (string-append settings ".next") settings)
   (module-set! lily 'ly:parse-file
                (lambda (file)
                  (set! next (1+ next))
                  (cond (in-child (parse file))
                        ((defined? 'primitive-fork) (engrave-apart file (1- next)))
                        (else (engrave file (1- next)))))))
