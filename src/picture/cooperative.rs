//! Cooperative multitasking. Long work is an `async` function that yields between short slices, so
//! that a browser's thread can handle messages, and load the next chunk of a file, in between.
//! Nothing is ever woken: the caller polls again when it is ready.

use std::future::poll_fn;
use std::mem;
use std::pin::{Pin, pin};
use std::task::{Context, Poll, Waker};

/// Ends the current slice.
pub async fn yield_now() {
    let mut has_yielded = false;
    poll_fn(|_| {
        if mem::replace(&mut has_yielded, true) {
            Poll::Ready(())
        } else {
            Poll::Pending
        }
    })
    .await;
}

/// Runs one slice of `work`.
pub fn poll_once<Work: Future + ?Sized>(work: Pin<&mut Work>) -> Poll<Work::Output> {
    work.poll(&mut Context::from_waker(Waker::noop()))
}

/// Runs all of `work`. In a browser it must not play a sequence file, whose chunks arrive only
/// between slices.
pub fn block_on<Work: Future>(work: Work) -> Work::Output {
    let mut work = pin!(work);
    loop {
        if let Poll::Ready(output) = poll_once(work.as_mut()) {
            return output;
        }
    }
}
