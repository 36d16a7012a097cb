use std::sync::{Arc, Mutex};
use std::thread::{self, ThreadId};

use shieldwall::oracle::{Objective, Oracle};
use shieldwall::upper::{Method, Options, Problem, minimize};
use shieldwall::{Error, Result};

/// |x₁ − 1/2| on R⁷⁰, which records the size and the thread of each batch.
struct Recorder {
    batch_size: Option<usize>,
    batches: Arc<Mutex<Vec<(usize, ThreadId)>>>,
    most_batches: usize,
}

impl Objective<f64> for Recorder {
    fn dim(&self) -> usize {
        70
    }

    fn evaluate(&self, point: &[f64], gradient: &mut [f64]) -> f64 {
        gradient.fill(0.0);
        gradient[0] = (point[0] - 0.5).signum();
        (point[0] - 0.5).abs()
    }

    fn evaluate_batch(&self, points: &[f64], values: &mut [f64], gradients: &mut [f64]) -> Result<()> {
        let mut batches = self.batches.lock().unwrap();
        batches.push((values.len(), thread::current().id()));
        for ((point, gradient), value) in points.chunks(70).zip(gradients.chunks_mut(70)).zip(values) {
            *value = self.evaluate(point, gradient);
        }
        if batches.len() > self.most_batches { Err(Error::oracle("is tired")) } else { Ok(()) }
    }

    fn batch_size(&self) -> Option<usize> {
        self.batch_size
    }
}

fn recorder(batch_size: Option<usize>) -> Recorder {
    Recorder { batch_size, batches: Arc::default(), most_batches: usize::MAX }
}

#[test]
fn the_size_of_batches_changes_no_bit_and_a_whole_round_comes_on_the_callers_thread() {
    for method in [Method::Parallel, Method::Smoothing, Method::Subgradient] {
        let mut options = Options::new(0.24);
        options.method = method;
        let [plain, small, whole] = [None, Some(20), Some(usize::MAX)].map(|size| {
            let objective = recorder(size);
            let batches = objective.batches.clone();
            let solution = minimize(&Problem::new(objective, 1.0, 1.0).unwrap(), &options).unwrap();
            let batches = batches.lock().unwrap().clone();
            // The one further query gives the reported value.
            assert_eq!(batches.iter().map(|(size, _)| *size as u64).sum::<u64>(), solution.work + 1);
            (solution, batches)
        });
        assert!(plain.0.x == small.0.x && plain.0.x == whole.0.x && plain.0.value <= 0.24);
        assert!(small.1.iter().all(|(size, _)| *size <= 32));
        assert_eq!(whole.1.len() as u64, whole.0.depth + 1);
        assert!(whole.1.iter().all(|(_, caller)| *caller == thread::current().id()));
    }
}

#[test]
fn an_oracles_round_comes_whole_and_an_objectives_error_ends_the_run() {
    let objective = Recorder { most_batches: 3, ..recorder(Some(usize::MAX)) };
    let answers = Oracle::new(&objective, 1.0).unwrap().round(&[vec![0.0; 70], vec![2.0; 70]]).unwrap();
    assert_eq!(
        Vec::from_iter(answers.iter().map(|it| (it.value, it.gradient[0]))),
        [(0.5, -1.0), (1.5, 1.0)]
    );
    let batches = objective.batches.clone();
    let error = minimize(&Problem::new(objective, 1.0, 1.0).unwrap(), &Options::new(0.25)).unwrap_err();
    assert_eq!((error.to_string().as_str(), batches.lock().unwrap().len()), ("the oracle is tired", 4));
}
