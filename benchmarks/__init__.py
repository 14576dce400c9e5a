"""Speed and stress measurements. Run each as `python -m benchmarks.NAME`."""
