import exactlp


def assert_verified(result):
    """The certificate is still a proof after a trip through JSON."""
    certificate = exactlp.Certificate.from_json(result.certificate.to_json())
    assert certificate == result.certificate
    verdict = exactlp.verify(result.problem, certificate)
    assert verdict, verdict.message
    assert verdict == result.verdict


def assert_general_solver_agrees(result):
    assert_verified(result)
    general = exactlp.solve(result.problem, method="simplex")
    assert result.status == general.status
    if general.status == "optimal":
        assert result.objective == general.objective
